campaign = executable('campaign', 'campaign.c', 'draw.c', 'kinds.c', dependencies: support_dep)
test('short-campaign', campaign, args: '1', suite: 'slow', timeout: 900, priority: 1)
