title: The crank and slotted lever
level: apply
parts:
  - ask: >-
      Sketch a crank and slotted lever quick-return mechanism, with the lever at its two limits. Find its time ratio
      in terms of the crank's length $r$ and the distance $c$ between the two fixed pivots.
    marks: 5
    rubric:
      - point: A labelled sketch of the crank, block, slotted lever, connecting link and ram.
        marks: 2
      - point: At each limit the lever is tangent to the crank's circle.
        marks: 1
        keywords: [[tangent, perpendicular, square]]
      - point: The return takes a crank angle $alpha$, with $cos(alpha slash 2) = r slash c$.
        marks: 1
        keywords: [[cos]]
      - point: The time ratio is $(360° - alpha) slash alpha$, because the crank turns steadily.
        marks: 1
        keywords: [[360]]
    solution: >-
      The crank pin carries a block that slides in a lever pivoted below the crank, and the top of the lever drives
      the ram through a short link. The lever reverses where it is tangent to the crank's circle. Crank, lever and
      line of centres then form a right-angled triangle, so the smaller arc $alpha$ between the limits has
      $cos(alpha slash 2) = r slash c$. The ram returns over that arc and cuts over the rest. At a steady crank
      speed, cutting time over return time is $(360° - alpha) slash alpha$.
