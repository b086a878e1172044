"""Evening out what people and their programs write."""

import unicodedata


def plain(text: str) -> str:
    """Lower case, without accents, with m³ as m3."""
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text.casefold().replace("⁻", "-").replace("−", "-"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def with_plain_line_ends(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")
