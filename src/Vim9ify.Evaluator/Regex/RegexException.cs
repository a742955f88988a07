namespace Vim9ify.Evaluator;

/// <summary>A pattern that Vim rejects. The message is Vim's, with its number.</summary>
public sealed class RegexException(string message) : Exception(message);
