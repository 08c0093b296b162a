"""What runs inside the page, between the browser and the ordinary app."""
