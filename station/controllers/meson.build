controller_sources = files('step.c')
subdir('nt7108')
subdir('rw1062')
subdir('ssd1963')
