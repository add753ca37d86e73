"""Signing in, one's own account, and the admins' pages."""

from django.conf import settings

from . import managing, own, signing_in, status

urlpatterns = [*signing_in.urlpatterns, *own.urlpatterns, *managing.urlpatterns, *status.urlpatterns]
if settings.TRAGLAST_OIDC_ISSUER:
    from . import sign_on

    urlpatterns += sign_on.urlpatterns
