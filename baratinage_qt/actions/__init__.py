"""What the window, the commands and the API all do: open a station, compute it, export it, report on it, save it.

An action joins files to studies. It asks no questions and prints nothing: that is for `gui` and `cli`. The
mathematics, tables and checks of a study are in its own folder.
"""
