"""Whole stations and curves in others' forms: station files, BaRatinAGE's projects, Barème and RDB.

Tables of gaugings or stages are read by `reading`, and our own project file is in `project`.
"""
