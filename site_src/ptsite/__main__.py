from ptsite.cli.main import main

main()
