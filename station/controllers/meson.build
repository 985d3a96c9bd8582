controller_sources = files('sentences.c', 'step.c')
subdir('nt7108')
subdir('rw1062')
subdir('ssd1963')
