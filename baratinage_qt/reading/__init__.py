"""From any table to gaugings or a stage record, with every guess reported.

It also has what the keys of a station file share. Putting what was read into a project is for the studies.
"""
