campaign = executable(
  'campaign',
  files('campaign.c', 'draw.c', 'kinds.c', 'report.c', 'trial.c'),
  dependencies: support_dep,
)
test('short-campaign', campaign, args: '300', suite: 'slow', timeout: 900, priority: 1)
