"""The Lab's row of views. Only the group in use is spelt out, and each other is one tab."""

from collections.abc import Mapping, Sequence

from textual.widgets import Tab

from hamtui.tui.widgets.bars import TabRow


class ViewRow(TabRow):
    def __init__(self, groups: Mapping[str, Sequence[str]], view: str) -> None:
        self._groups, self._view = groups, view
        slots = max(map(len, groups.values())) + len(groups) - 1
        super().__init__({f"slot-{slot}": " " for slot in range(slots)}, view, id="views")

    def turn_to(self, name: str) -> None:
        """A few tabs are renamed, as a tab for every view would slow the launch."""
        self._wanted = self._view = name
        entries = self._entries()
        for slot, tab in enumerate(self.query(Tab)):
            tab.set_class(slot >= len(entries), "-spare")
            if slot < len(entries):
                tab.label = entries[slot][0]
                if entries[slot][1] == name:
                    self.active = tab.id or ""

    def name_of(self, tab: Tab) -> str:
        return self._entries()[list(self.query(Tab)).index(tab)][1]

    def _entries(self) -> list[tuple[str, str]]:
        """Each tab's title, and the view that it opens."""
        return [
            entry
            for group, views in self._groups.items()
            for entry in (
                [(v, v) for v in views] if self._view in views else [(f"{group}▸", views[0])]
            )
        ]
