"""The editor of a hydraulic configuration."""
