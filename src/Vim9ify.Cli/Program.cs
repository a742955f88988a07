using Vim9ify.Cli;
using Vim9ify.Cli.Commands;

HugePages.Reserve();
return App.Run(args, Host.OfProcess());
