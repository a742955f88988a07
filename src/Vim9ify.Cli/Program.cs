using Vim9ify.Cli;
using Vim9ify.Cli.Commands;

return App.Run(args, Host.OfProcess());
