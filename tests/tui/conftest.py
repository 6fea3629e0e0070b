import pytest
from textual.css.stylesheet import Stylesheet

_parse_rules = Stylesheet._parse_rules
_rules_by_theme = {}


@pytest.fixture(autouse=True)
def parse_each_stylesheet_once(monkeypatch):
    """Share Textual's cache of parsed CSS among all apps that have the same theme variables."""

    def parse_rules(stylesheet, *arguments, **options):
        cache = _rules_by_theme.setdefault(frozenset(stylesheet._variables.items()), {})
        key = *arguments, *options.items()
        if key not in cache:
            cache[key] = _parse_rules(stylesheet, *arguments, **options)
        return cache[key]

    monkeypatch.setattr(Stylesheet, "_parse_rules", parse_rules)
