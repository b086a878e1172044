"""From a stage record to discharge series, their statistics and their uncertainty."""
