authors:
  workshop:
    name: The workshop
    description: We build and fix the pumps.
    avatar: ../pieces/noon.svg
