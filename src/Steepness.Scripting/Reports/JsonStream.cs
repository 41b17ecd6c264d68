using System.Buffers;
using System.Collections;
using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Steepness.Scripting;

/// <summary>An object that is not built as a tree until <see cref="Json"/> needs one. <see cref="JsonStream"/> never does.</summary>
internal sealed class JsonMembers(params (string Key, object? Value)[] members)
{
    public (string Key, object? Value)[] Members => members;
}

/// <summary>A long list at the top level of a result, whose rows several threads may write.</summary>
internal sealed class JsonRows(IEnumerable<JsonMembers> rows, int threads = 1) : IEnumerable<JsonMembers>
{
    public int Threads => threads;

    public IEnumerator<JsonMembers> GetEnumerator() => rows.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>Writes the text that <see cref="Json.Write"/> gives for the same values, holding only a few rows at a time.</summary>
internal sealed class JsonStream : IDisposable
{
    private const int RowsInBlock = 50;

    private readonly ArrayBufferWriter<byte> buffer = new();
    private readonly TextWriter output;
    private readonly Utf8JsonWriter writer;

    private JsonStream(TextWriter output)
    {
        this.output = output;
        writer = new Utf8JsonWriter(buffer, Json.WriterLayout);
    }

    public static void Write(JsonMembers json, TextWriter output)
    {
        using var stream = new JsonStream(output);
        stream.WriteObject(json);
        stream.Flush();
        output.Write('\n');
    }

    public void Dispose() => writer.Dispose();

    private void WriteObject(JsonMembers json)
    {
        var lacksValue = false;
        writer.WriteStartObject();
        foreach (var (key, value) in json.Members)
        {
            var unwrapped = Table.Unwrap(value);
            lacksValue |= unwrapped is null && value is not null;
            writer.WritePropertyName(key);
            WriteValue(unwrapped);
        }

        if (lacksValue && Table.Reason(json.Members.Select(member => member.Value)) is { } reason)
        {
            writer.WriteString(Json.ReasonKey, reason);
        }

        writer.WriteEndObject();
    }

    private void WriteValue(object? value)
    {
        switch (value)
        {
            case null:
                writer.WriteNullValue();
                break;
            case string text:
                writer.WriteStringValue(text);
                break;
            case double number:
                writer.WriteNumberValue(Json.Finite(number));
                break;
            case JsonMembers members:
                WriteObject(members);
                break;
            case JsonNode node:
                node.WriteTo(writer);
                break;
            case JsonRows rows:
                WriteRows(rows);
                break;
            case IEnumerable items:
                WriteArray(items);
                break;
            default:
                Json.Value(value)!.WriteTo(writer);
                break;
        }
    }

    private void WriteArray(IEnumerable items)
    {
        writer.WriteStartArray();
        foreach (var item in items)
        {
            WriteValue(Table.Unwrap(item));
        }

        writer.WriteEndArray();
    }

    private void WriteRows(JsonRows rows)
    {
        var parts = new ConcurrentBag<JsonStream>();
        Func<JsonMembers[], JsonStream> NewPart()
        {
            var part = new JsonStream(TextWriter.Null);
            parts.Add(part);
            return part.HoldAsRows;
        }

        writer.WriteStartArray();
        Pipeline.Run(rows.Chunk(RowsInBlock), rows.Threads, NewPart, part =>
        {
            writer.WriteRawValue(part.buffer.WrittenSpan, skipInputValidation: true);
            Flush();
        });
        writer.WriteEndArray();
        foreach (var part in parts)
        {
            part.Dispose();
        }
    }

    /// <summary>Leaves the buffer with these rows alone, indented as they are in a list at the top level.</summary>
    private JsonStream HoldAsRows(JsonMembers[] rows)
    {
        writer.Reset();
        writer.WriteStartObject();
        writer.WriteStartArray("");
        writer.Flush();
        buffer.ResetWrittenCount();
        Array.ForEach(rows, WriteObject);
        writer.Flush();
        return this;
    }

    private void Flush()
    {
        writer.Flush();
        var text = ArrayPool<char>.Shared.Rent(buffer.WrittenCount);
        var length = Encoding.UTF8.GetChars(buffer.WrittenSpan, text);
        output.Write(text, 0, length);
        ArrayPool<char>.Shared.Return(text);
        buffer.ResetWrittenCount();
    }
}
