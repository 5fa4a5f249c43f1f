"""Alerts: raised with the results, sent later from an outbox."""
