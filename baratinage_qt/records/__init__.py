"""Gaugings and stage records as plain data, with their times and uncertainties.

Reading them from files is for `reading`, and correcting a record for `studies.stages`.
"""
