"""Accounts. Each role may do all that the roles before it may."""

from django.contrib.auth.models import AbstractUser
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from knox.models import AbstractAuthToken


class Role(models.TextChoices):
    VIEWER = "viewer", _("viewer")
    INSPECTOR = "inspector", _("inspector")
    ENGINEER = "engineer", _("engineer")
    ADMIN = "admin", _("admin")


class User(AbstractUser):  # type: ignore[django-manager-missing]  # Knox has no types.
    role = models.CharField(_("role"), max_length=20, choices=Role.choices, default=Role.VIEWER)
    # Who the account is to the provider of single sign-on. Empty for a local account.
    sign_on_issuer = models.CharField(max_length=500, blank=True, editable=False)
    sign_on_subject = models.CharField(max_length=255, blank=True, editable=False)

    class Meta:
        verbose_name = _("account")
        constraints = [
            models.UniqueConstraint(
                fields=["sign_on_issuer", "sign_on_subject"],
                condition=~models.Q(sign_on_subject=""),
                name="one_account_per_identity",
            )
        ]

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


class Token(AbstractAuthToken):  # type: ignore[misc]
    """Opens the API with the role of its account."""

    NAME_LENGTH = 100

    name: "models.CharField[str, str]" = models.CharField(_("name"), max_length=NAME_LENGTH, blank=True)

    class Meta:
        ordering = ["-created"]

    def __str__(self) -> str:
        return self.name

    @property
    def expired(self) -> bool:
        return self.expiry is not None and self.expiry < timezone.now()
