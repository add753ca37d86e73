"""The OpenAPI document. Views and serializers give most of it; these modules add what all routes share."""
