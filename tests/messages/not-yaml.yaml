title: Hunting: its cause
parts: []
