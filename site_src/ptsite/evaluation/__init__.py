"""From a Round to an Evaluation. Nothing here knows a file, a language or any markup."""
