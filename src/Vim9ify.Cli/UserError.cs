namespace Vim9ify.Cli;

/// <summary>Something that the user can put right. The message is shown as it is, and the exit code is 2.</summary>
internal sealed class UserError(string message) : Exception(message);
