"""A folder for each kind of study, with its `page` (the editor) and its `view` (the plot and the tabs under it).

The modules beside them are what all pages and views build on, and the list of them.
"""
