"""The spacing scale and the colours, light and dark, that the window and its pictures share."""

from dataclasses import dataclass

# The spacing scale, in pixels.
SMALL, GAP, MARGIN, LARGE = 4, 8, 12, 24


@dataclass(frozen=True)
class Colours:
    """Plots use blues against orange and green, after Okabe and Ito's palette for colour-blind readers."""

    window: str
    base: str
    text: str
    muted: str
    faint: str
    border: str
    outline: str
    hover: str
    selection: str
    accent: str
    link: str
    good: str
    warning: str
    notice: str
    error: str
    wrong: str
    curve: str
    parametric: str
    total: str
    gauging: str
    activation: str
    stage: str
    ice: str

    def named(self, name: str) -> str:
        """One of these, "series0" to "series4" for several curves, or a colour that is already written out."""
        if name.startswith("series"):
            return (self.link, self.activation, "#cc79a7", self.warning, self.muted)[int(name[-1])]
        return name if name.startswith("#") else str(getattr(self, name))


LIGHT = Colours(
    window="#f4f6f8",
    base="#ffffff",
    text="#1b232c",
    muted="#59646f",
    faint="#949da7",
    border="#dde2e7",
    outline="#c0c8d0",
    hover="#e8edf2",
    selection="#d5e8f8",
    accent="#0b66a8",
    link="#0b66a8",
    good="#0a7d57",
    warning="#b87400",
    notice="#fff7e0",
    error="#b8321f",
    wrong="#fdebe8",
    curve="#08406b",
    parametric="#7db9e3",
    total="#d2e7f6",
    gauging="#d55e00",
    activation="#00805e",
    stage="#3f93cf",
    ice="#9467bd",
)


DARK = Colours(
    window="#1c2026",
    base="#252a32",
    text="#e5e9ee",
    muted="#a3adb9",
    faint="#717b88",
    border="#353c46",
    outline="#4b5461",
    hover="#323944",
    selection="#27476a",
    accent="#2379bd",
    link="#6db6f2",
    good="#4cc79a",
    warning="#e3ac45",
    notice="#3a3323",
    error="#ff8f7d",
    wrong="#442a28",
    curve="#e0f1ff",
    parametric="#3f83b8",
    total="#2d4760",
    gauging="#ffa042",
    activation="#3ecfa0",
    stage="#6db6f2",
    ice="#c5a3e8",
)
