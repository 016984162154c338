dialect: git-mq
guards: [linux, windows, tls, fips, debug]
parked: [hold]
exactly-one: [[linux, windows]]
requires: { fips: [tls] }
