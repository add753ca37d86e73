"""Accounts. Each role may do all that the roles before it may."""

from django.contrib.auth.models import AbstractUser
from django.db import models
from django.utils.translation import gettext_lazy as _


class Role(models.TextChoices):
    VIEWER = "viewer", _("viewer")
    INSPECTOR = "inspector", _("inspector")
    ENGINEER = "engineer", _("engineer")
    ADMIN = "admin", _("admin")


class User(AbstractUser):
    role = models.CharField(_("role"), max_length=20, choices=Role.choices, default=Role.VIEWER)

    def has_role(self, role: Role) -> bool:
        return Role.values.index(self.role) >= Role.values.index(role)

    @property
    def may_inspect(self) -> bool:
        return self.has_role(Role.INSPECTOR)

    @property
    def may_engineer(self) -> bool:
        return self.has_role(Role.ENGINEER)

    @property
    def may_administer(self) -> bool:
        return self.has_role(Role.ADMIN)
