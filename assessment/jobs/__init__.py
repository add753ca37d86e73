"""The queue is the table of jobs. The local pool and Celery differ only in who calls `run_job`."""
