using System.Text.RegularExpressions;
using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>Finds the functions and script variables that strings, mappings and other raw text name.</summary>
public static partial class TextMentions
{
    /// <summary>A script-local name with its prefix. The group "name" is empty where the rest is computed.</summary>
    [GeneratedRegex(@"(?<prefix>(?<![\w:#%])s:|(?<=<[CcSsAaMm]-\w>|<[Cc][RrMm][Dd]?>|^|[\s|]):s:|<[Ss][Ii][Dd]>|\x80\xfd\x52(?!\d))(?<name>\w*)")]
    public static partial Regex ScriptName();

    internal static void Find(PluginIndex index, ScriptInfo script)
    {
        foreach (var (text, statement) in script.Texts.ToArray())
        {
            if (text.Contains("<SNR>", StringComparison.Ordinal))
            {
                script.ComputedFunctionPrefixes.Add("");
            }

            if (text.Contains("s:", StringComparison.Ordinal) || text.AsSpan().ContainsAny('<', '\x80'))
            {
                foreach (Match match in ScriptName().Matches(text))
                {
                    NoteScriptName(index, script, text, match, statement);
                }
            }

            if (text.Contains('('))
            {
                foreach (Match call in PublicCall().Matches(text))
                {
                    NoteCall(index, script, text, call, index.Functions(call.Groups[1].Value), statement);
                }
            }
        }

        if (script.ComputedFunctionPrefixes.Count > 0)
        {
            script.ComputedFunctionSuffixes.UnionWith(JoinedEnding().Matches(script.Tree.Text).Select(ending => ending.Groups[1].Value));
            foreach (var function in script.Functions.Where(function => MayBeCalledByComputedName(script, function)))
            {
                function.Escapes = true;
                function.IsCalledByComputedName = script.Texts.Exists(text => text.Text == function.Name || (text.Text.Contains("<SNR>", StringComparison.Ordinal) && HasBareWord(text.Text, function.Name)));
            }
        }
    }

    /// <summary>A name that is put together starts with a known prefix, and has a part in some string or no other caller.</summary>
    public static bool MayBeCalledByComputedName(ScriptInfo script, Routine function) =>
        function.Visibility == Visibility.Script
        && script.ComputedFunctionPrefixes.Any(prefix => function.Name.StartsWith(prefix, StringComparison.Ordinal)
            && (prefix.Length > 0 || (function.Callers.Count == 0 && !function.HasUnseenCalls && !function.IsExistenceTested && !IsNamedInFull(script, function))
                || script.ComputedFunctionSuffixes.Any(suffix => function.Name.EndsWith(suffix, StringComparison.Ordinal))
                || script.Texts.Exists(text => HasBareWord(text.Text, function.Name))));

    private static bool IsNamedInFull(ScriptInfo script, Routine function) =>
        script.Tree.Text.Contains($"'s:{function.Name}'", StringComparison.Ordinal) || script.Tree.Text.Contains($"\"s:{function.Name}\"", StringComparison.Ordinal);

    private static bool HasBareWord(string text, string word)
    {
        for (var at = text.IndexOf(word, StringComparison.Ordinal); at >= 0; at = text.IndexOf(word, at + 1, StringComparison.Ordinal))
        {
            var after = at + word.Length;
            var startsName = at == 0 || text[at - 1] == '_' || text.AsSpan(0, at).EndsWith("%s");
            if (IsQuoted(text, at, after) && text.Contains("<SNR>", StringComparison.Ordinal))
            {
                return true;
            }

            if (startsName && (after == text.Length || !(char.IsAsciiLetterOrDigit(text[after]) || text[after] == '_')))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsQuoted(string text, int start, int end) => start > 0 && end < text.Length && text[start - 1] is '\'' or '"' && text[end] == text[start - 1];

    private static void NoteScriptName(PluginIndex index, ScriptInfo script, string text, Match match, Statement statement)
    {
        var name = match.Groups["name"].Value;
        var rest = text.AsSpan(match.Index + match.Length);
        var isVariableScope = match.Groups["prefix"].Value.EndsWith("s:", StringComparison.Ordinal);
        var isAssigned = isVariableScope && TextBefore.Assignment().IsMatch(text.AsSpan(0, match.Index));

        // A string that is just the name may end up in "let {name} = ...".
        var mayBeSet = isVariableScope && name.Length > 0 && match.Length == text.Length && script.Tree.Text.Contains("let {", StringComparison.Ordinal) && !script.Tree.TextOf(statement).Contains("function(", StringComparison.Ordinal);
        if (mayBeSet && (script.Variables.ContainsKey(name) || !script.LocalFunctions.ContainsKey(name)))
        {
            script.Variable(name).IsSetInText = true;
        }

        var functions = isAssigned ? null : script.LocalFunctions.GetValueOrDefault(name);
        var variable = !isVariableScope || name.Length == 0 ? null : isAssigned && !rest.IsEmpty ? script.Variable(name) : script.Variables.GetValueOrDefault(name);
        if (functions is not null && (variable is null || rest.IsEmpty || rest[0] == '('))
        {
            NoteCall(index, script, text, match, functions, statement);
        }

        if (variable is not null)
        {
            variable.IsNamedInText = true;
            variable.IsSetInText |= isAssigned || TextBefore.Filling().IsMatch(text.AsSpan(0, match.Index));
            variable.IsInDict |= TextBefore.RemovalOrTest().IsMatch(text.AsSpan(0, match.Index));
            variable.References.Add(new Reference(Access.Read, statement, script.TopLevel, new NameExpr { Scope = 's', Name = name }, IsDeferred: false));
        }

        var isStartOfName = (rest.IsEmpty && functions is null && variable is null) || (rest.StartsWith("{") && statement is not SetStatement && rest is not [_, ',', ..]) || rest.StartsWith("%s");
        if (!isStartOfName || (name.Length == 0 && match.Index > 0 && !TextBefore.Operand().IsMatch(text.AsSpan(0, match.Index))))
        {
            return;
        }

        if (isVariableScope && (isAssigned || script.Variables.Keys.Any(known => known.StartsWith(name, StringComparison.Ordinal)) && (name.Length > 0 || IsJoinedToName(script.Tree.TextOf(statement)))))
        {
            script.ComputedVariables.Add((name, "", isAssigned));
        }

        if (!isAssigned)
        {
            script.ComputedFunctionPrefixes.Add(name);
        }
    }

    private static bool IsJoinedToName(string statement) => !ScopeOfFunction().IsMatch(statement) && JoinedScope().IsMatch(statement);

    private static void NoteCall(PluginIndex index, ScriptInfo script, string text, Match name, IReadOnlyList<Routine> functions, Statement statement)
    {
        if (functions.Count == 0)
        {
            return;
        }

        foreach (var function in functions)
        {
            function.IsNamedInText = true;
        }

        var open = text.IndexOf('(', name.Index);
        var isCall = open >= 0 && open <= name.Index + name.Length;
        var close = isCall ? ClosingParenthesis(text, open) : -1;
        if (close > 0 && Parser.ParseExpression(text[name.Index..(close + 1)].TrimStart(':'), new ParseOptions(), out _) is CallExpr call)
        {
            var use = TextBefore.CallCommand().IsMatch(text.AsSpan(0, name.Index)) ? ResultUse.Discarded : ResultUse.Value;
            new Binder(index, script).BindCallInText(call, statement, use);
            script.CallsInText.Add(call);
        }
        else
        {
            foreach (var function in functions)
            {
                function.Escapes = true;
                function.HasUnseenCalls |= isCall;
            }
        }

        // A bare name may become a funcref, and Vim compiles a def to learn the type of its funcref.
        var mayCompile = statement is ExpressionListStatement or ExpressionStatement || (name.Length == text.Length && statement is AssignStatement or BlockStatement);
        foreach (var function in functions.Where(function => function.Script == script && statement is not (MapStatement or HostStatement)))
        {
            var caller = script.FunctionAround(statement);
            caller?.Callees.Add(function);
            function.FirstUseWhileLoading = caller is null && mayCompile
                ? Math.Min(function.FirstUseWhileLoading, statement.Start)
                : function.FirstUseWhileLoading;
        }
    }

    private static int ClosingParenthesis(string text, int open)
    {
        var depth = 0;
        for (var i = open; i < text.Length; i++)
        {
            if (text[i] is '\'' or '"' && (i = text.IndexOf(text[i], i + 1)) < 0)
            {
                break;
            }

            depth += text[i] == '(' ? 1 : text[i] == ')' ? -1 : 0;
            if (depth == 0)
            {
                return i;
            }
        }

        return -1;
    }

    [GeneratedRegex(@"(?<![\w#>])(?<!s:)([A-Z]\w*|\w+#[\w#]+)\(")]
    private static partial Regex PublicCall();

    [GeneratedRegex(TextBefore.FunctionUse + @"s:['""%]")]
    private static partial Regex ScopeOfFunction();

    [GeneratedRegex(@"s:(['""]\s*\.|%s|\{)")]
    private static partial Regex JoinedScope();

    [GeneratedRegex(@"(?:s:['""]|(?i:sid|snr)\w*(?:>['""])?(?:\(\)|\))?)\s*\.\.?\s*[\w:]+\s*\.\.?\s*['""](\w+)[('""]")]
    private static partial Regex JoinedEnding();
}
