import django.db.models.deletion
import simple_history.models
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("inventory", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Document",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "type",
                    models.CharField(
                        choices=[
                            ("drawing", "drawing"),
                            ("calculation", "calculation"),
                            ("test_report", "test report"),
                            ("other", "other"),
                        ],
                        default="other",
                        max_length=20,
                        verbose_name="type of document",
                    ),
                ),
                ("title", models.CharField(max_length=300, verbose_name="title")),
                ("file_name", models.CharField(max_length=255, verbose_name="file name")),
                ("sha256", models.CharField(max_length=64)),
                ("content_type", models.CharField(max_length=20)),
                ("size_bytes", models.PositiveBigIntegerField(editable=False)),
                ("page_count", models.PositiveIntegerField(default=1, editable=False)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("modified_at", models.DateTimeField(auto_now=True)),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="HistoricalClassification",
            fields=[
                (
                    "id",
                    models.BigIntegerField(auto_created=True, blank=True, db_index=True, verbose_name="ID"),
                ),
                (
                    "bridge_class",
                    models.CharField(
                        choices=[
                            ("LMM", "LMM"),
                            ("LM1", "LM1"),
                            ("60/30", "60/30"),
                            ("60", "60"),
                            ("45", "45"),
                            ("30/30", "30/30"),
                            ("30", "30"),
                            ("24", "24"),
                            ("18", "18"),
                            ("16/16", "16/16"),
                            ("16", "16"),
                            ("15", "15"),
                            ("12/12", "12/12"),
                            ("12", "12"),
                            ("9/9", "9/9"),
                            ("9", "9"),
                            ("6/6", "6/6"),
                            ("6", "6"),
                            ("3/3", "3/3"),
                            ("3", "3"),
                        ],
                        max_length=20,
                        verbose_name="bridge class",
                    ),
                ),
                (
                    "basis",
                    models.CharField(
                        choices=[("external", "external recalculation"), ("load_test", "load test")],
                        max_length=20,
                        verbose_name="basis",
                    ),
                ),
                ("date", models.DateField(verbose_name="date")),
                ("author", models.CharField(blank=True, max_length=200, verbose_name="author")),
                ("checker", models.CharField(blank=True, max_length=200, verbose_name="checking engineer")),
                (
                    "stage",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        choices=[(1, "1"), (2, "2"), (3, "3"), (4, "4")],
                        null=True,
                        verbose_name="stage",
                    ),
                ),
                (
                    "verification_class",
                    models.CharField(
                        blank=True,
                        choices=[("A", "A"), ("B", "B"), ("C", "C")],
                        max_length=1,
                        verbose_name="verification class",
                    ),
                ),
                (
                    "end_year",
                    models.PositiveSmallIntegerField(blank=True, null=True, verbose_name="end year"),
                ),
                ("restrictions", models.TextField(blank=True, max_length=2000, verbose_name="restrictions")),
                ("note", models.TextField(blank=True, max_length=10000, verbose_name="note")),
                ("withdrawn", models.BooleanField(default=False, verbose_name="withdrawn")),
                ("created_at", models.DateTimeField(blank=True, editable=False)),
                ("modified_at", models.DateTimeField(blank=True, editable=False)),
                ("history_id", models.AutoField(primary_key=True, serialize=False)),
                ("history_date", models.DateTimeField(db_index=True)),
                ("history_change_reason", models.CharField(max_length=100, null=True)),
                (
                    "history_type",
                    models.CharField(
                        choices=[("+", "Created"), ("~", "Changed"), ("-", "Deleted")], max_length=1
                    ),
                ),
            ],
            options={
                "verbose_name": "historical classification",
                "verbose_name_plural": "historical classifications",
                "ordering": ("-history_date", "-history_id"),
                "get_latest_by": ("history_date", "history_id"),
            },
            bases=(simple_history.models.HistoricalChanges, models.Model),
        ),
        migrations.CreateModel(
            name="HistoricalDocument",
            fields=[
                (
                    "id",
                    models.BigIntegerField(auto_created=True, blank=True, db_index=True, verbose_name="ID"),
                ),
                (
                    "type",
                    models.CharField(
                        choices=[
                            ("drawing", "drawing"),
                            ("calculation", "calculation"),
                            ("test_report", "test report"),
                            ("other", "other"),
                        ],
                        default="other",
                        max_length=20,
                        verbose_name="type of document",
                    ),
                ),
                ("title", models.CharField(max_length=300, verbose_name="title")),
                ("file_name", models.CharField(max_length=255, verbose_name="file name")),
                ("sha256", models.CharField(max_length=64)),
                ("content_type", models.CharField(max_length=20)),
                ("size_bytes", models.PositiveBigIntegerField(editable=False)),
                ("page_count", models.PositiveIntegerField(default=1, editable=False)),
                ("created_at", models.DateTimeField(blank=True, editable=False)),
                ("modified_at", models.DateTimeField(blank=True, editable=False)),
                ("history_id", models.AutoField(primary_key=True, serialize=False)),
                ("history_date", models.DateTimeField(db_index=True)),
                ("history_change_reason", models.CharField(max_length=100, null=True)),
                (
                    "history_type",
                    models.CharField(
                        choices=[("+", "Created"), ("~", "Changed"), ("-", "Deleted")], max_length=1
                    ),
                ),
            ],
            options={
                "verbose_name": "historical document",
                "verbose_name_plural": "historical documents",
                "ordering": ("-history_date", "-history_id"),
                "get_latest_by": ("history_date", "history_id"),
            },
            bases=(simple_history.models.HistoricalChanges, models.Model),
        ),
        migrations.AddField(
            model_name="bridge",
            name="alerts",
            field=models.TextField(default="|", editable=False),
        ),
        migrations.AddField(
            model_name="bridge",
            name="design_class",
            field=models.CharField(blank=True, max_length=20, verbose_name="design class"),
        ),
        migrations.AddField(
            model_name="bridge",
            name="external_class",
            field=models.CharField(blank=True, editable=False, max_length=20),
        ),
        migrations.AddField(
            model_name="bridge",
            name="outside_class_meets_target",
            field=models.BooleanField(editable=False, null=True),
        ),
        migrations.AddField(
            model_name="bridge",
            name="posted_axle_limit_t",
            field=models.FloatField(blank=True, null=True, verbose_name="posted axle-load limit"),
        ),
        migrations.AddField(
            model_name="bridge",
            name="posted_weight_limit_t",
            field=models.FloatField(blank=True, null=True, verbose_name="posted weight limit"),
        ),
        migrations.AddField(
            model_name="bridge",
            name="presumed_design",
            field=models.CharField(blank=True, editable=False, max_length=20),
        ),
        migrations.AddField(
            model_name="bridge",
            name="presumed_flags",
            field=models.TextField(default="|", editable=False),
        ),
        migrations.AddField(
            model_name="bridge",
            name="presumed_kind",
            field=models.CharField(blank=True, editable=False, max_length=20),
        ),
        migrations.AddField(
            model_name="bridge",
            name="presumed_points",
            field=models.PositiveSmallIntegerField(default=0, editable=False),
        ),
        migrations.AddField(
            model_name="bridge",
            name="road",
            field=models.CharField(blank=True, max_length=200, verbose_name="road"),
        ),
        migrations.AddField(
            model_name="bridge",
            name="road_class",
            field=models.CharField(
                blank=True,
                choices=[
                    ("motorway", "motorway"),
                    ("federal", "federal road"),
                    ("state", "state road"),
                    ("district", "district road"),
                    ("municipal", "municipal road"),
                ],
                max_length=20,
                verbose_name="road class",
            ),
        ),
        migrations.AddField(
            model_name="bridge",
            name="worst_traffic_safety",
            field=models.PositiveSmallIntegerField(default=0, editable=False),
        ),
        migrations.AddField(
            model_name="historicalbridge",
            name="design_class",
            field=models.CharField(blank=True, max_length=20, verbose_name="design class"),
        ),
        migrations.AddField(
            model_name="historicalbridge",
            name="posted_axle_limit_t",
            field=models.FloatField(blank=True, null=True, verbose_name="posted axle-load limit"),
        ),
        migrations.AddField(
            model_name="historicalbridge",
            name="posted_weight_limit_t",
            field=models.FloatField(blank=True, null=True, verbose_name="posted weight limit"),
        ),
        migrations.AddField(
            model_name="historicalbridge",
            name="road",
            field=models.CharField(blank=True, max_length=200, verbose_name="road"),
        ),
        migrations.AddField(
            model_name="historicalbridge",
            name="road_class",
            field=models.CharField(
                blank=True,
                choices=[
                    ("motorway", "motorway"),
                    ("federal", "federal road"),
                    ("state", "state road"),
                    ("district", "district road"),
                    ("municipal", "municipal road"),
                ],
                max_length=20,
                verbose_name="road class",
            ),
        ),
        migrations.CreateModel(
            name="Classification",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "bridge_class",
                    models.CharField(
                        choices=[
                            ("LMM", "LMM"),
                            ("LM1", "LM1"),
                            ("60/30", "60/30"),
                            ("60", "60"),
                            ("45", "45"),
                            ("30/30", "30/30"),
                            ("30", "30"),
                            ("24", "24"),
                            ("18", "18"),
                            ("16/16", "16/16"),
                            ("16", "16"),
                            ("15", "15"),
                            ("12/12", "12/12"),
                            ("12", "12"),
                            ("9/9", "9/9"),
                            ("9", "9"),
                            ("6/6", "6/6"),
                            ("6", "6"),
                            ("3/3", "3/3"),
                            ("3", "3"),
                        ],
                        max_length=20,
                        verbose_name="bridge class",
                    ),
                ),
                (
                    "basis",
                    models.CharField(
                        choices=[("external", "external recalculation"), ("load_test", "load test")],
                        max_length=20,
                        verbose_name="basis",
                    ),
                ),
                ("date", models.DateField(verbose_name="date")),
                ("author", models.CharField(blank=True, max_length=200, verbose_name="author")),
                ("checker", models.CharField(blank=True, max_length=200, verbose_name="checking engineer")),
                (
                    "stage",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        choices=[(1, "1"), (2, "2"), (3, "3"), (4, "4")],
                        null=True,
                        verbose_name="stage",
                    ),
                ),
                (
                    "verification_class",
                    models.CharField(
                        blank=True,
                        choices=[("A", "A"), ("B", "B"), ("C", "C")],
                        max_length=1,
                        verbose_name="verification class",
                    ),
                ),
                (
                    "end_year",
                    models.PositiveSmallIntegerField(blank=True, null=True, verbose_name="end year"),
                ),
                ("restrictions", models.TextField(blank=True, max_length=2000, verbose_name="restrictions")),
                ("note", models.TextField(blank=True, max_length=10000, verbose_name="note")),
                ("withdrawn", models.BooleanField(default=False, verbose_name="withdrawn")),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("modified_at", models.DateTimeField(auto_now=True)),
                (
                    "bridge",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="classifications",
                        to="inventory.bridge",
                    ),
                ),
                (
                    "recorded_by",
                    models.ForeignKey(
                        db_index=False,
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.AddField(
            model_name="bridge",
            name="classification",
            field=models.ForeignKey(
                db_index=False,
                editable=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="inventory.classification",
            ),
        ),
        migrations.AddIndex(
            model_name="bridge", index=models.Index(fields=["district"], name="bridge_district")
        ),
        migrations.AddIndex(
            model_name="bridge", index=models.Index(fields=["material"], name="bridge_material")
        ),
        migrations.AddIndex(model_name="bridge", index=models.Index(fields=["road"], name="bridge_road")),
        migrations.AddIndex(
            model_name="bridge", index=models.Index(fields=["design_class"], name="bridge_design_class")
        ),
        migrations.AddField(
            model_name="document",
            name="added_by",
            field=models.ForeignKey(
                db_index=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="document",
            name="bridge",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="documents", to="inventory.bridge"
            ),
        ),
        migrations.AddField(
            model_name="classification",
            name="document",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.SET_NULL,
                related_name="classifications",
                to="inventory.document",
            ),
        ),
        migrations.AddField(
            model_name="historicalclassification",
            name="bridge",
            field=models.ForeignKey(
                blank=True,
                db_constraint=False,
                null=True,
                on_delete=django.db.models.deletion.DO_NOTHING,
                related_name="+",
                to="inventory.bridge",
            ),
        ),
        migrations.AddField(
            model_name="historicalclassification",
            name="document",
            field=models.ForeignKey(
                blank=True,
                db_constraint=False,
                null=True,
                on_delete=django.db.models.deletion.DO_NOTHING,
                related_name="+",
                to="inventory.document",
            ),
        ),
        migrations.AddField(
            model_name="historicalclassification",
            name="history_user",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.SET_NULL,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="historicalclassification",
            name="recorded_by",
            field=models.ForeignKey(
                blank=True,
                db_constraint=False,
                editable=False,
                null=True,
                on_delete=django.db.models.deletion.DO_NOTHING,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="historicaldocument",
            name="added_by",
            field=models.ForeignKey(
                blank=True,
                db_constraint=False,
                null=True,
                on_delete=django.db.models.deletion.DO_NOTHING,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="historicaldocument",
            name="bridge",
            field=models.ForeignKey(
                blank=True,
                db_constraint=False,
                null=True,
                on_delete=django.db.models.deletion.DO_NOTHING,
                related_name="+",
                to="inventory.bridge",
            ),
        ),
        migrations.AddField(
            model_name="historicaldocument",
            name="history_user",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.SET_NULL,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
    ]
