"""Design a seal: one screen that asks for a duty, and offers the glands for it."""
