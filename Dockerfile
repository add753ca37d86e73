FROM python:3.11-slim-bookworm AS build
RUN python -m venv /opt/traglast
WORKDIR /source
COPY . .
RUN /opt/traglast/bin/pip install --no-cache-dir --constraint constraints.txt .

FROM python:3.11-slim-bookworm
RUN useradd --uid 10001 --user-group --create-home traglast \
    && install --directory --owner traglast --group traglast --mode 700 /data
COPY --from=build /opt/traglast /opt/traglast
ENV PATH=/opt/traglast/bin:$PATH \
    PYTHONUNBUFFERED=1 \
    TRAGLAST_HOME=/data
USER 10001:10001
WORKDIR /data
VOLUME /data
EXPOSE 8000
ENTRYPOINT ["traglast"]
CMD ["serve", "--host", "0.0.0.0", "--port", "8000"]
