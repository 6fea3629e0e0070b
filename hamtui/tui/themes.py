"""The default theme, which keeps the terminal's own foreground and background."""

from textual.theme import Theme

from hamtui.render.palette import Palette

TERMINAL_THEME = "terminal"
_PLAIN = "ansi_default"
# These are mid-tones, like the palette's, which can be read on black and on white.
_ACCENT, _CHIP, _GREY, _GOOD, _BAD = "#0087ff", "#005fd7", "#808080", "#00875f", "#d75f5f"
# The other themes need this, as their own blurred borders cannot be seen on their backgrounds.
VARIABLE_DEFAULTS = {"rule": _GREY}


def terminal_theme(palette: Palette) -> Theme:
    accent, grey, good, bad = _ACCENT, _GREY, _GOOD, _BAD
    on_chip, chip, chip_style = "#ffffff", _CHIP, "bold"
    if palette.colours != "256":
        accent, grey, good, bad = _PLAIN, _PLAIN, "ansi_green", "ansi_red"
        on_chip, chip = "ansi_bright_white", "ansi_blue"
    if palette.colours == "none":
        chip_style = "reverse bold underline"  # lists ignore reverse, so they need the others
    variables = {
        "ansi-background": _PLAIN,
        "ansi-foreground": _PLAIN,
        "border": accent if palette.colours == "256" else "ansi_cyan",
        "border-blurred": grey,
        "rule": grey,
        "footer-key-foreground": accent,
        "input-cursor-text-style": "reverse",
        "input-selection-foreground": on_chip,
        "input-selection-background": chip,
        "screen-selection-foreground": on_chip,
        "screen-selection-background": chip,
        "block-cursor-foreground": on_chip,
        "block-cursor-background": chip,
        "block-cursor-text-style": chip_style,
        "block-cursor-blurred-text-style": "bold"
        if palette.colours == "none"
        else "bold underline",
        "button-focus-text-style": "bold",
        "link-color": accent,
        "markdown-h1-color": accent,
        "markdown-h2-color": accent,
        "markdown-h2-text-style": "bold",
    }
    variables |= dict.fromkeys(("scrollbar", "scrollbar-hover", "scrollbar-active"), grey)
    variables |= {f"scrollbar-background{state}": _PLAIN for state in ("", "-hover", "-active")}
    return Theme(
        TERMINAL_THEME,
        primary=accent,
        secondary=accent,
        accent=accent,
        success=good,
        warning=bad,
        error=bad,
        foreground=_PLAIN,
        background=_PLAIN,
        surface=_PLAIN,
        panel=_PLAIN,
        boost=_PLAIN,
        ansi=True,
        variables=variables,
    )
