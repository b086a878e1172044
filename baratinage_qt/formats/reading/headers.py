"""What a column's title says: its role and its unit.

Matching is strict. A title with a word that is not understood gets no role, because that word may be
a unit, or may make the column something else, like "flow velocity".
"""

import re
from dataclasses import dataclass

from ...common.messages import Message
from ...common.text import plain

# The keys are the plain column names.
ROLES = {
    "stage": Message.tr("Stage"),
    "discharge": Message.tr("Discharge"),
    "u_discharge_pct": Message.tr("Discharge uncertainty"),
    "u_stage": Message.tr("Stage uncertainty"),
    "time": Message.tr("Date"),
    "time_of_day": Message.tr("Time of day"),
    "zone": Message.tr("Time zone"),
    "active": Message.tr("Used"),
    "method": Message.tr("Method"),
    "grade": Message.tr("Grade"),
    "group": Message.tr("Group"),
    "operator": Message.tr("Operator"),
    "comment": Message.tr("Comment"),
    "year": Message.tr("Year"),
    "month": Message.tr("Month"),
    "day": Message.tr("Day"),
    "hour": Message.tr("Hour"),
    "minute": Message.tr("Minute"),
    "second": Message.tr("Second"),
}
NUMERIC_ROLES = ("stage", "discharge", "u_discharge_pct", "u_stage")

_WORDS = {
    "stage": "stage h height level gh hauteur cote niveau altura nivel wasserstand pegel w livello altezza cota",
    "discharge": "discharge q flow streamflow flowrate debit caudal gasto abfluss durchfluss portata vazao",
    "time": "date datetime timestamp dt fecha datum data",
    "time_of_day": "time heure hora uhrzeit zeit ora",
    "zone": "tz zone timezone",
    "active": "active actif used use valid valide validity validite activo",
    "method": "method methode metodo instrument technique",
    "grade": "grade",
    "group": "group groupe grupo campaign campagne",
    "operator": "operator operateur operador observer party hydrographer jaugeur",
    "comment": "comment comments commentaire commentaires remark remarks remarque remarques note notes "
    "observations comentario observaciones bemerkung",
    "year": "year annee ano jahr",
    "month": "month mois mes monat",
    "day": "day jour dia tag",
    "hour": "hour",
    "minute": "minute minutes min",
    "second": "second seconds sec",
}
_ROLE_BY_WORD = {word: role for role, words in _WORDS.items() for word in words.split()}
_UNCERTAINTY = re.compile(
    r"([qh]?)(?:u|ic|unc|uncert|uncertainty|error|err|erreur|incert|incertitude|incertidumbre|unsicherheit|"
    r"incertezza|incerteza|(sigma|sd|std|stdev))([qh]?)"
)
_FILLER_WORDS = (
    "measured measurement observed obs gauged gauge gage gauging water river mean value of in "
    "mesure jauge jaugeage eau echelle de du d la l en sur agua del medido"
)
_FILLERS = set(_FILLER_WORDS.split())
_UNITS = {
    "m3/s": r"m\^?3 ?(/ ?s(ec)?|[ ._·]?s\^?-1|[_ ]?s)|cms|cumecs?|mc/s|cubic met(er|re)s per second",
    "ft3/s": r"ft\^?3 ?(/ ?s(ec)?|[ ._·]?s\^?-1|[_ ]?s)|cfs|cusecs?|cubic feet per second",
    "L/s": r"l ?(/ ?s(ec)?|[ ._·]?s\^?-1|_s)|lps|lit(er|re)s per second",
    "mm": r"mm|millimet(er|re)s?",
    "cm": r"cm|centimet(er|re)s?",
    "m": r"(m|met(er|re|ro)s?)( ?(ngf|asl|aod|snm|a\.s\.l\.?))?",
    "ft": r"ft|feet|foot",
    "%": r"%|pct|percent|pourcent",
}
_BRACKETS = re.compile(r"[(\[]([^)\]]*)[)\]]")


@dataclass(frozen=True)
class Title:
    role: str = ""
    unit: str = ""  # a known unit, "%", or whatever else stands in brackets
    is_sd: bool = False  # a standard deviation, not a 95 % half-width


# Names whose unit is set by the format that uses them: the USGS's, and BaRatinAGE 2's.
_CONVENTIONS = {
    "gage_height_va": Title("stage", "ft"),
    "discharge_va": Title("discharge", "ft3/s"),
    "measured_rating_diff": Title("grade"),
    "party_nm": Title("operator"),
    "tz_cd": Title("zone"),
    "time": Title("time"),
    "time of day": Title("time_of_day"),
    "time_of_day": Title("time_of_day"),
}


def known_unit(text: str) -> str:
    text = re.sub(r"^(±|\+/?-|en |in )", "", plain(text).strip("()[] ")).strip()
    return next((unit for unit, pattern in _UNITS.items() if re.fullmatch(pattern, text)), "")


def read_title(text: str) -> Title:
    name = " ".join(plain(text).lstrip("# ").split())
    if name in _CONVENTIONS:
        return _CONVENTIONS[name]
    name, unit = _split_unit(re.sub(r"95 ?%", " ", name))
    words = [word for word in re.findall(r"[^\W_]+", name.replace("±", " u ")) if word not in _FILLERS]
    doubts = [match for word in words if (match := _UNCERTAINTY.fullmatch(word))]
    others = [word for word in words if not _UNCERTAINTY.fullmatch(word)]
    others += [letter for match in doubts for letter in (match[1], match[3]) if letter]
    roles = {_ROLE_BY_WORD.get(word, "") for word in others}
    if doubts and roles in ({"stage"}, {"discharge"}, set()):
        role = "u_stage" if roles == {"stage"} else "u_discharge_pct"
        return Title(role, unit, any(match[2] for match in doubts))
    if roles == {"time", "time_of_day"}:
        return Title("time", unit)
    return Title(roles.pop() if len(roles) == 1 else "", unit)


def _split_unit(name: str) -> tuple[str, str]:
    if brackets := _BRACKETS.search(name):
        inside, rest = brackets[1].strip(), name[: brackets.start()] + " " + name[brackets.end() :]
        if not inside or inside in _ROLE_BY_WORD or _UNCERTAINTY.fullmatch(inside):
            return _split_unit(f"{inside} {rest}".strip())  # "Stage (h)", "Qerror (std)"
        return rest, known_unit(inside) or inside
    for gap in re.finditer(r"[ _,./-]+|(?=%)", name):
        if unit := known_unit(name[gap.end() :]):
            return name[: gap.start()], unit
    return name, ""
