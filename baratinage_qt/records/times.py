"""Dates and times. They are stored as ISO 8601 text, with an offset only where the source gave one."""

from datetime import UTC, datetime


def parse_time(text: str) -> datetime | None:
    try:
        return datetime.fromisoformat(text) if text[4:5] == "-" else None
    except ValueError:
        return None


def instant(moment: datetime) -> float:
    """Seconds since 1970, for ordering. A time with no offset counts as UTC."""
    # datetime.timestamp fails before 1970 on Windows.
    aware = moment if moment.tzinfo else moment.replace(tzinfo=UTC)
    return (aware - datetime(1970, 1, 1, tzinfo=UTC)).total_seconds()


def time_text(text: str) -> str:
    """As shown to the user: no T, and no zero seconds."""
    moment = parse_time(text)
    if moment is None or len(text) == 10:
        return text
    return moment.isoformat(" ", "seconds" if moment.second else "minutes")
