import django.db.models.deletion
import simple_history.models
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Bridge",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("number", models.CharField(max_length=40, unique=True, verbose_name="number")),
                ("name", models.CharField(blank=True, max_length=300, verbose_name="name")),
                ("place", models.CharField(blank=True, max_length=200, verbose_name="place")),
                ("district", models.CharField(blank=True, max_length=200, verbose_name="district")),
                ("state", models.CharField(blank=True, max_length=100, verbose_name="state")),
                ("latitude", models.FloatField(blank=True, null=True, verbose_name="latitude")),
                ("longitude", models.FloatField(blank=True, null=True, verbose_name="longitude")),
                (
                    "structure_type",
                    models.CharField(blank=True, max_length=200, verbose_name="type of structure"),
                ),
                ("material", models.CharField(blank=True, max_length=200, verbose_name="material")),
                ("length_m", models.FloatField(blank=True, null=True, verbose_name="length")),
                ("width_m", models.FloatField(blank=True, null=True, verbose_name="width")),
                (
                    "year_built",
                    models.PositiveSmallIntegerField(blank=True, null=True, verbose_name="year built"),
                ),
                ("condition_grade", models.FloatField(blank=True, null=True, verbose_name="condition grade")),
                (
                    "target_load_level",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("LMM", "LMM"),
                            ("LM1", "LM1"),
                            ("60/30", "60/30"),
                            ("60", "60"),
                            ("45", "45"),
                            ("30/30", "30/30"),
                            ("30", "30"),
                            ("24", "24"),
                            ("16/16", "16/16"),
                            ("12/12", "12/12"),
                            ("9/9", "9/9"),
                            ("6/6", "6/6"),
                            ("3/3", "3/3"),
                        ],
                        max_length=20,
                        verbose_name="target load level",
                    ),
                ),
                (
                    "heavy_vehicles_per_day",
                    models.PositiveIntegerField(blank=True, null=True, verbose_name="heavy vehicles per day"),
                ),
                (
                    "traffic_type",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("long_distance", "long distance"),
                            ("medium_distance", "medium distance"),
                            ("local", "local traffic"),
                        ],
                        max_length=20,
                        verbose_name="type of traffic",
                    ),
                ),
                (
                    "road_layout",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("two_way", "one lane each way"),
                            ("several_lanes", "several lanes in one direction"),
                        ],
                        max_length=20,
                        verbose_name="road cross-section",
                    ),
                ),
                (
                    "load_index",
                    models.CharField(blank=True, max_length=10, verbose_name="official load-bearing index"),
                ),
                ("structure", models.JSONField(blank=True, null=True, verbose_name="description")),
                ("damage", models.JSONField(blank=True, default=list, verbose_name="damage")),
                ("extra", models.JSONField(blank=True, default=dict, verbose_name="further columns")),
                ("synthetic", models.BooleanField(default=False, verbose_name="synthetic")),
                ("archived", models.BooleanField(default=False, verbose_name="archived")),
                ("modified_at", models.DateTimeField(auto_now=True, verbose_name="modified")),
                ("kind", models.CharField(blank=True, editable=False, max_length=20, verbose_name="kind")),
                ("search_text", models.TextField(editable=False)),
                ("inputs_fingerprint", models.CharField(editable=False, max_length=64)),
                ("open_findings", models.JSONField(default=list, editable=False)),
                ("inspected_grade", models.FloatField(editable=False, null=True)),
                ("last_main_on", models.DateField(editable=False, null=True)),
                ("last_simple_on", models.DateField(editable=False, null=True)),
                (
                    "inputs_changed_by",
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
                "ordering": ["number"],
            },
        ),
        migrations.CreateModel(
            name="Finding",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("number", models.PositiveIntegerField(verbose_name="number")),
                ("damage", models.JSONField(blank=True, null=True, verbose_name="damage")),
                ("repaired_on", models.DateField(blank=True, null=True, verbose_name="repaired on")),
                (
                    "no_damage_reason",
                    models.TextField(blank=True, max_length=2000, verbose_name="why it needs no damage"),
                ),
                ("no_damage_up_to", models.PositiveSmallIntegerField(editable=False, null=True)),
                ("modified_at", models.DateTimeField(auto_now=True)),
                (
                    "bridge",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="findings",
                        to="inventory.bridge",
                    ),
                ),
                (
                    "no_damage_by",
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
                "ordering": ["bridge_id", "number"],
            },
        ),
        migrations.CreateModel(
            name="HistoricalBridge",
            fields=[
                (
                    "id",
                    models.BigIntegerField(auto_created=True, blank=True, db_index=True, verbose_name="ID"),
                ),
                ("number", models.CharField(db_index=True, max_length=40, verbose_name="number")),
                ("name", models.CharField(blank=True, max_length=300, verbose_name="name")),
                ("place", models.CharField(blank=True, max_length=200, verbose_name="place")),
                ("district", models.CharField(blank=True, max_length=200, verbose_name="district")),
                ("state", models.CharField(blank=True, max_length=100, verbose_name="state")),
                ("latitude", models.FloatField(blank=True, null=True, verbose_name="latitude")),
                ("longitude", models.FloatField(blank=True, null=True, verbose_name="longitude")),
                (
                    "structure_type",
                    models.CharField(blank=True, max_length=200, verbose_name="type of structure"),
                ),
                ("material", models.CharField(blank=True, max_length=200, verbose_name="material")),
                ("length_m", models.FloatField(blank=True, null=True, verbose_name="length")),
                ("width_m", models.FloatField(blank=True, null=True, verbose_name="width")),
                (
                    "year_built",
                    models.PositiveSmallIntegerField(blank=True, null=True, verbose_name="year built"),
                ),
                ("condition_grade", models.FloatField(blank=True, null=True, verbose_name="condition grade")),
                (
                    "target_load_level",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("LMM", "LMM"),
                            ("LM1", "LM1"),
                            ("60/30", "60/30"),
                            ("60", "60"),
                            ("45", "45"),
                            ("30/30", "30/30"),
                            ("30", "30"),
                            ("24", "24"),
                            ("16/16", "16/16"),
                            ("12/12", "12/12"),
                            ("9/9", "9/9"),
                            ("6/6", "6/6"),
                            ("3/3", "3/3"),
                        ],
                        max_length=20,
                        verbose_name="target load level",
                    ),
                ),
                (
                    "heavy_vehicles_per_day",
                    models.PositiveIntegerField(blank=True, null=True, verbose_name="heavy vehicles per day"),
                ),
                (
                    "traffic_type",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("long_distance", "long distance"),
                            ("medium_distance", "medium distance"),
                            ("local", "local traffic"),
                        ],
                        max_length=20,
                        verbose_name="type of traffic",
                    ),
                ),
                (
                    "road_layout",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("two_way", "one lane each way"),
                            ("several_lanes", "several lanes in one direction"),
                        ],
                        max_length=20,
                        verbose_name="road cross-section",
                    ),
                ),
                (
                    "load_index",
                    models.CharField(blank=True, max_length=10, verbose_name="official load-bearing index"),
                ),
                ("structure", models.JSONField(blank=True, null=True, verbose_name="description")),
                ("damage", models.JSONField(blank=True, default=list, verbose_name="damage")),
                ("extra", models.JSONField(blank=True, default=dict, verbose_name="further columns")),
                ("synthetic", models.BooleanField(default=False, verbose_name="synthetic")),
                ("archived", models.BooleanField(default=False, verbose_name="archived")),
                ("modified_at", models.DateTimeField(blank=True, editable=False, verbose_name="modified")),
                ("history_id", models.AutoField(primary_key=True, serialize=False)),
                ("history_date", models.DateTimeField(db_index=True)),
                ("history_change_reason", models.CharField(max_length=100, null=True)),
                (
                    "history_type",
                    models.CharField(
                        choices=[("+", "Created"), ("~", "Changed"), ("-", "Deleted")], max_length=1
                    ),
                ),
                (
                    "history_user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "historical bridge",
                "verbose_name_plural": "historical bridges",
                "ordering": ("-history_date", "-history_id"),
                "get_latest_by": ("history_date", "history_id"),
            },
            bases=(simple_history.models.HistoricalChanges, models.Model),
        ),
        migrations.CreateModel(
            name="HistoricalFinding",
            fields=[
                (
                    "id",
                    models.BigIntegerField(auto_created=True, blank=True, db_index=True, verbose_name="ID"),
                ),
                ("number", models.PositiveIntegerField(verbose_name="number")),
                ("damage", models.JSONField(blank=True, null=True, verbose_name="damage")),
                ("repaired_on", models.DateField(blank=True, null=True, verbose_name="repaired on")),
                (
                    "no_damage_reason",
                    models.TextField(blank=True, max_length=2000, verbose_name="why it needs no damage"),
                ),
                ("no_damage_up_to", models.PositiveSmallIntegerField(editable=False, null=True)),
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
                (
                    "bridge",
                    models.ForeignKey(
                        blank=True,
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to="inventory.bridge",
                    ),
                ),
                (
                    "history_user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "no_damage_by",
                    models.ForeignKey(
                        blank=True,
                        db_constraint=False,
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "historical finding",
                "verbose_name_plural": "historical findings",
                "ordering": ("-history_date", "-history_id"),
                "get_latest_by": ("history_date", "history_id"),
            },
            bases=(simple_history.models.HistoricalChanges, models.Model),
        ),
        migrations.CreateModel(
            name="HistoricalInspection",
            fields=[
                (
                    "id",
                    models.BigIntegerField(auto_created=True, blank=True, db_index=True, verbose_name="ID"),
                ),
                (
                    "type",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("H", "main inspection"),
                            ("H1", "main inspection before acceptance"),
                            ("H2", "main inspection before the warranty ends"),
                            ("E", "simple inspection"),
                            ("S", "special inspection"),
                            ("B", "viewing"),
                            ("LB", "routine observation"),
                        ],
                        max_length=2,
                        verbose_name="type of inspection",
                    ),
                ),
                ("year", models.PositiveSmallIntegerField(verbose_name="year")),
                ("date", models.DateField(blank=True, null=True, verbose_name="date")),
                ("closed_on", models.DateField(blank=True, null=True, verbose_name="closed on")),
                ("inspector", models.CharField(blank=True, max_length=200, verbose_name="inspected by")),
                ("remarks", models.TextField(blank=True, max_length=10000, verbose_name="remarks")),
                ("official_grade", models.FloatField(blank=True, null=True, verbose_name="official grade")),
                (
                    "official_substance_index",
                    models.FloatField(blank=True, null=True, verbose_name="official substance index"),
                ),
                (
                    "official_group_grades",
                    models.JSONField(blank=True, default=dict, verbose_name="official grades of the groups"),
                ),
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
                (
                    "bridge",
                    models.ForeignKey(
                        blank=True,
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to="inventory.bridge",
                    ),
                ),
                (
                    "history_user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "historical inspection",
                "verbose_name_plural": "historical inspections",
                "ordering": ("-history_date", "-history_id"),
                "get_latest_by": ("history_date", "history_id"),
            },
            bases=(simple_history.models.HistoricalChanges, models.Model),
        ),
        migrations.CreateModel(
            name="Inspection",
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
                        blank=True,
                        choices=[
                            ("H", "main inspection"),
                            ("H1", "main inspection before acceptance"),
                            ("H2", "main inspection before the warranty ends"),
                            ("E", "simple inspection"),
                            ("S", "special inspection"),
                            ("B", "viewing"),
                            ("LB", "routine observation"),
                        ],
                        max_length=2,
                        verbose_name="type of inspection",
                    ),
                ),
                ("year", models.PositiveSmallIntegerField(verbose_name="year")),
                ("date", models.DateField(blank=True, null=True, verbose_name="date")),
                ("closed_on", models.DateField(blank=True, null=True, verbose_name="closed on")),
                ("inspector", models.CharField(blank=True, max_length=200, verbose_name="inspected by")),
                ("remarks", models.TextField(blank=True, max_length=10000, verbose_name="remarks")),
                ("official_grade", models.FloatField(blank=True, null=True, verbose_name="official grade")),
                (
                    "official_substance_index",
                    models.FloatField(blank=True, null=True, verbose_name="official substance index"),
                ),
                (
                    "official_group_grades",
                    models.JSONField(blank=True, default=dict, verbose_name="official grades of the groups"),
                ),
                (
                    "calculated_grade",
                    models.FloatField(editable=False, null=True, verbose_name="calculated grade"),
                ),
                ("calculated_substance_index", models.FloatField(editable=False, null=True)),
                ("modified_at", models.DateTimeField(auto_now=True)),
                (
                    "bridge",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="inspections",
                        to="inventory.bridge",
                    ),
                ),
            ],
            options={
                "ordering": ["bridge_id", "year", models.OrderBy(models.F("date"), nulls_first=True), "id"],
            },
        ),
        migrations.CreateModel(
            name="HistoricalObservation",
            fields=[
                (
                    "id",
                    models.BigIntegerField(auto_created=True, blank=True, db_index=True, verbose_name="ID"),
                ),
                (
                    "component_group",
                    models.CharField(
                        choices=[
                            ("superstructure", "superstructure"),
                            ("substructure", "substructure"),
                            ("structure", "structure"),
                            ("prestressing", "prestressing"),
                            ("foundation", "foundation"),
                            ("anchors", "ground and rock anchors"),
                            ("cables", "cables"),
                            ("bearings", "bearings"),
                            ("expansion_joint", "expansion joint"),
                            ("waterproofing", "waterproofing"),
                            ("surfacing", "surfacing"),
                            ("edge_caps", "edge caps"),
                            ("safety_equipment", "safety equipment"),
                            ("other", "other"),
                        ],
                        max_length=20,
                        verbose_name="component group",
                    ),
                ),
                ("component", models.CharField(blank=True, max_length=300, verbose_name="component")),
                ("defect", models.CharField(blank=True, max_length=300, verbose_name="defect")),
                ("place", models.CharField(blank=True, max_length=500, verbose_name="place")),
                (
                    "extent",
                    models.CharField(
                        blank=True,
                        choices=[("small", "small"), ("medium", "medium"), ("large", "large")],
                        max_length=10,
                        verbose_name="extent",
                    ),
                ),
                (
                    "stability",
                    models.PositiveSmallIntegerField(
                        choices=[(0, "0"), (1, "1"), (2, "2"), (3, "3"), (4, "4")],
                        verbose_name="stability (S)",
                    ),
                ),
                (
                    "traffic_safety",
                    models.PositiveSmallIntegerField(
                        choices=[(0, "0"), (1, "1"), (2, "2"), (3, "3"), (4, "4")],
                        verbose_name="traffic safety (V)",
                    ),
                ),
                (
                    "durability",
                    models.PositiveSmallIntegerField(
                        choices=[(0, "0"), (1, "1"), (2, "2"), (3, "3"), (4, "4")],
                        verbose_name="durability (D)",
                    ),
                ),
                ("text", models.TextField(blank=True, max_length=10000, verbose_name="text")),
                ("extra", models.JSONField(blank=True, default=dict, verbose_name="further columns")),
                ("history_id", models.AutoField(primary_key=True, serialize=False)),
                ("history_date", models.DateTimeField(db_index=True)),
                ("history_change_reason", models.CharField(max_length=100, null=True)),
                (
                    "history_type",
                    models.CharField(
                        choices=[("+", "Created"), ("~", "Changed"), ("-", "Deleted")], max_length=1
                    ),
                ),
                (
                    "finding",
                    models.ForeignKey(
                        blank=True,
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to="inventory.finding",
                    ),
                ),
                (
                    "history_user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "inspection",
                    models.ForeignKey(
                        blank=True,
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to="inventory.inspection",
                    ),
                ),
            ],
            options={
                "verbose_name": "historical observation",
                "verbose_name_plural": "historical observations",
                "ordering": ("-history_date", "-history_id"),
                "get_latest_by": ("history_date", "history_id"),
            },
            bases=(simple_history.models.HistoricalChanges, models.Model),
        ),
        migrations.CreateModel(
            name="Observation",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "component_group",
                    models.CharField(
                        choices=[
                            ("superstructure", "superstructure"),
                            ("substructure", "substructure"),
                            ("structure", "structure"),
                            ("prestressing", "prestressing"),
                            ("foundation", "foundation"),
                            ("anchors", "ground and rock anchors"),
                            ("cables", "cables"),
                            ("bearings", "bearings"),
                            ("expansion_joint", "expansion joint"),
                            ("waterproofing", "waterproofing"),
                            ("surfacing", "surfacing"),
                            ("edge_caps", "edge caps"),
                            ("safety_equipment", "safety equipment"),
                            ("other", "other"),
                        ],
                        max_length=20,
                        verbose_name="component group",
                    ),
                ),
                ("component", models.CharField(blank=True, max_length=300, verbose_name="component")),
                ("defect", models.CharField(blank=True, max_length=300, verbose_name="defect")),
                ("place", models.CharField(blank=True, max_length=500, verbose_name="place")),
                (
                    "extent",
                    models.CharField(
                        blank=True,
                        choices=[("small", "small"), ("medium", "medium"), ("large", "large")],
                        max_length=10,
                        verbose_name="extent",
                    ),
                ),
                (
                    "stability",
                    models.PositiveSmallIntegerField(
                        choices=[(0, "0"), (1, "1"), (2, "2"), (3, "3"), (4, "4")],
                        verbose_name="stability (S)",
                    ),
                ),
                (
                    "traffic_safety",
                    models.PositiveSmallIntegerField(
                        choices=[(0, "0"), (1, "1"), (2, "2"), (3, "3"), (4, "4")],
                        verbose_name="traffic safety (V)",
                    ),
                ),
                (
                    "durability",
                    models.PositiveSmallIntegerField(
                        choices=[(0, "0"), (1, "1"), (2, "2"), (3, "3"), (4, "4")],
                        verbose_name="durability (D)",
                    ),
                ),
                ("text", models.TextField(blank=True, max_length=10000, verbose_name="text")),
                ("extra", models.JSONField(blank=True, default=dict, verbose_name="further columns")),
                (
                    "finding",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="observations",
                        to="inventory.finding",
                    ),
                ),
                (
                    "inspection",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="observations",
                        to="inventory.inspection",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="HistoricalPhoto",
            fields=[
                (
                    "id",
                    models.BigIntegerField(auto_created=True, blank=True, db_index=True, verbose_name="ID"),
                ),
                ("sha256", models.CharField(max_length=64)),
                ("content_type", models.CharField(max_length=20)),
                ("caption", models.CharField(blank=True, max_length=300, verbose_name="caption")),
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
                (
                    "added_by",
                    models.ForeignKey(
                        blank=True,
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "history_user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "observation",
                    models.ForeignKey(
                        blank=True,
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to="inventory.observation",
                    ),
                ),
            ],
            options={
                "verbose_name": "historical photo",
                "verbose_name_plural": "historical photos",
                "ordering": ("-history_date", "-history_id"),
                "get_latest_by": ("history_date", "history_id"),
            },
            bases=(simple_history.models.HistoricalChanges, models.Model),
        ),
        migrations.AddField(
            model_name="finding",
            name="latest",
            field=models.OneToOneField(
                editable=False,
                null=True,
                on_delete=django.db.models.deletion.SET_NULL,
                related_name="+",
                to="inventory.observation",
            ),
        ),
        migrations.CreateModel(
            name="Photo",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("sha256", models.CharField(max_length=64)),
                ("content_type", models.CharField(max_length=20)),
                ("caption", models.CharField(blank=True, max_length=300, verbose_name="caption")),
                ("modified_at", models.DateTimeField(auto_now=True)),
                (
                    "added_by",
                    models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "observation",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="photos",
                        to="inventory.observation",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.AddConstraint(
            model_name="observation",
            constraint=models.UniqueConstraint(fields=("finding", "inspection"), name="one_observation_each"),
        ),
        migrations.AddConstraint(
            model_name="finding",
            constraint=models.UniqueConstraint(fields=("bridge", "number"), name="finding_number_per_bridge"),
        ),
    ]
