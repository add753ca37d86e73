"""One module for each area of the site, with its routes."""
