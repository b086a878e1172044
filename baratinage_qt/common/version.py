"""The program's name and version."""

PROGRAM = "BaRatinAGE-Qt"
VERSION = "0.1.0"
