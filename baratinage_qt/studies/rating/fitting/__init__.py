"""From a request to a rating: the fit, and all that is worked out from its draws.

Plain functions on arrays, in SI units. They know no project, and no names.
"""
