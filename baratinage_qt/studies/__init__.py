"""A folder for each kind of study, and in `kinds` the one list of them.

Each folder has the files that it needs of: `component` (what is typed), `request` (its validation), `result`, `checks`,
`tables`, `figures`, `report`, `json`, `station_file`, and its mathematics. Its `__init__` declares its Kind.
Studies import each other one way, and never import Qt.
"""
