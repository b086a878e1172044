"""Controls and priors suggested by the gaugings themselves.

`candidates` lays out what is tried, `ranking` weighs any list of candidates, `suggestion` does the whole from
gaugings alone, and `editing` puts the outcome into a project.
"""
