from django.apps import AppConfig


class AssessmentConfig(AppConfig):
    name = "assessment"

    def ready(self) -> None:
        from assessment.listeners import rate_anew
        from inventory.signals import findings_changed, outlines_listed

        findings_changed.connect(rate_anew)
        outlines_listed.connect(rate_anew)
