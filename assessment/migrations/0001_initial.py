import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("inventory", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="StoredRuleSet",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=100, verbose_name="name")),
                ("version", models.PositiveIntegerField(verbose_name="version")),
                ("fingerprint", models.CharField(max_length=64, unique=True)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("rules_json", models.TextField()),
            ],
            options={
                "ordering": ["name", "version", "id"],
            },
        ),
        migrations.CreateModel(
            name="Job",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("pending", "pending"),
                            ("running", "running"),
                            ("rated", "rated"),
                            ("screened", "screened"),
                            ("not_rated", "not rated"),
                            ("failed", "failed"),
                        ],
                        default="pending",
                        max_length=20,
                    ),
                ),
                ("priority", models.PositiveIntegerField()),
                ("attempts", models.PositiveSmallIntegerField(default=0)),
                ("worker", models.CharField(blank=True, max_length=300)),
                ("alive_at", models.DateTimeField(blank=True, null=True)),
                ("finished_at", models.DateTimeField(blank=True, null=True)),
                ("error", models.TextField(blank=True)),
                ("frozen_at", models.DateTimeField()),
                ("inputs_fingerprint", models.CharField(max_length=64)),
                ("inputs", models.JSONField()),
                (
                    "bridge",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="jobs",
                        to="inventory.bridge",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Rating",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("engine_version", models.PositiveIntegerField(verbose_name="engine version")),
                ("inputs_fingerprint", models.CharField(max_length=64)),
                ("frozen_at", models.DateTimeField()),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("kind", models.CharField(blank=True, max_length=20, verbose_name="kind")),
                (
                    "status",
                    models.CharField(
                        choices=[("rated", "rated"), ("screened", "screened"), ("not_rated", "not rated")],
                        max_length=20,
                        verbose_name="status",
                    ),
                ),
                ("bridge_class", models.CharField(blank=True, max_length=40, verbose_name="bridge class")),
                (
                    "governing_load_model",
                    models.CharField(blank=True, max_length=40, verbose_name="governing load model"),
                ),
                (
                    "governing_check",
                    models.CharField(blank=True, max_length=100, verbose_name="governing check"),
                ),
                ("governing_factor", models.FloatField(blank=True, null=True, verbose_name="rating factor")),
                ("passed_load_models", models.TextField(blank=True)),
                ("failed_load_models", models.TextField(blank=True)),
                ("verified_axle_kn", models.FloatField(blank=True, null=True)),
                ("warning_codes", models.TextField(blank=True)),
                ("inputs", models.JSONField()),
                ("packed_result", models.BinaryField()),
                (
                    "bridge",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="ratings",
                        to="inventory.bridge",
                    ),
                ),
                (
                    "job",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="rating",
                        to="assessment.job",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="CurrentRating",
            fields=[
                (
                    "bridge",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        primary_key=True,
                        related_name="current",
                        serialize=False,
                        to="inventory.bridge",
                    ),
                ),
                ("frozen_at", models.DateTimeField()),
                (
                    "rating",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="current",
                        to="assessment.rating",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Run",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("trial", models.BooleanField(default=False, verbose_name="trial")),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "requested_by",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="runs",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "rule_set",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="runs",
                        to="assessment.storedruleset",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.AddField(
            model_name="rating",
            name="run",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="ratings", to="assessment.run"
            ),
        ),
        migrations.AddField(
            model_name="job",
            name="run",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="jobs",
                to="assessment.run",
            ),
        ),
        migrations.AddField(
            model_name="rating",
            name="rule_set",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="ratings",
                to="assessment.storedruleset",
            ),
        ),
        migrations.AddIndex(
            model_name="job",
            index=models.Index(fields=["status", "priority", "id"], name="job_queue"),
        ),
        migrations.AddIndex(
            model_name="job",
            index=models.Index(fields=["run", "status", "inputs_fingerprint"], name="job_progress"),
        ),
        migrations.AddConstraint(
            model_name="job",
            constraint=models.UniqueConstraint(fields=("run", "bridge"), name="one_job_per_run_and_bridge"),
        ),
    ]
