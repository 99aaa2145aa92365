data: {hub: hub}
models: [teams, ensemble]
