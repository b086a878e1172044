"""The projects of BaRatinAGE 2 and 3, read and written from their observed layout."""
