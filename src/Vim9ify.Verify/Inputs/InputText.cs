namespace Vim9ify.Verify;

/// <summary>Puts an input into words.</summary>
internal static class InputText
{
    private const int MostDetails = 12;

    public static string Of(Unit unit, Input input)
    {
        List<string> details = [.. input.Choices.ToList().Where(choice => !choice.IsVoid).Select(choice => Describe(choice, input)).OfType<string>().Distinct()];
        string text = unit.Describe(input) + (details.Count == 0 ? "" : $" with {string.Join(", ", details.Take(MostDetails))}{(details.Count > MostDetails ? ", ..." : "")}");
        return input.Prelude is var (first, itsInput) ? $"{Of(first, itsInput)}; then {text}" : text;
    }

    private static string? Describe(Choice choice, Input input) => choice.Key.Kind switch
    {
        ChoiceKind.Self => $"self = {Values.Show(choice.Value)}",
        ChoiceKind.Variable or ChoiceKind.Option => $"{choice.Key.Name} = {Values.Show(choice.Value)}",
        ChoiceKind.Buffer when choice.Value.AsList.Count > 0 && input.DrawCursor(choice.Value.AsList.Count) is var (line, column) =>
            $"the buffer {Values.Show(choice.Value)} and the cursor at {line},{column}",
        ChoiceKind.Answer when choice.Slot is null => choice.Value.AsNumber == 0 ? null : choice.Key.Name,
        ChoiceKind.Answer or ChoiceKind.Result => $"{choice.Key.Name}() giving {Values.Show(choice.Value)}",
        ChoiceKind.Argument when choice.Key.Line > 0 => $"the lambda in line {choice.Key.Line} getting {Values.Show(choice.Value)}",
        ChoiceKind.Repeat when choice.Value.AsNumber != 0 => "a second run",
        _ => null,
    };
}
