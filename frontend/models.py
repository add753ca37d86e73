"""What an admin has set in the browser."""

from django.conf import settings
from django.db import models


class BackgroundChoice(models.Model):
    """The newest names the background of the map. The earlier ones say who switched what on, and when."""

    # A key of `frontend.map_tiles.public_servers`, or empty for no background.
    name = models.CharField(max_length=20, blank=True)
    chosen_at = models.DateTimeField(auto_now_add=True)
    chosen_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.name
