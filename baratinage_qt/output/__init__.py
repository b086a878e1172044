"""Reading tables and station files; writing tables and workbooks."""
