// The classes have the virtual methods of Soufflé's, in its order.
#include <cstdint>
#include <initializer_list>
#include <string>
#include <utility>

#if WORD_SIZE == 64
using Word = int64_t;
#else
using Word = int32_t;
#endif

struct Symbols {
    virtual ~Symbols();
    virtual void begin() const = 0;
    virtual void end() const = 0;
    virtual bool weakContains(const std::string &) const = 0;
    virtual Word encode(const std::string &) = 0;
    virtual const std::string &decode(Word) const = 0;
    virtual Word unsafeEncode(const std::string &) = 0;
    virtual const std::string &unsafeDecode(Word) const = 0;
    virtual std::pair<Word, bool> findOrInsert(const std::string &) = 0;
};

struct Records {
    virtual ~Records();
    virtual void setNumLanes(size_t) = 0;
    virtual Word pack(const Word *, size_t) = 0;
    virtual Word pack(const std::initializer_list<Word> &) = 0;
    virtual const Word *unpack(Word, size_t) const = 0;
};

extern "C" {
Word shout(Symbols *symbols, Records *, Word text) { return symbols->encode(symbols->decode(text) + "!"); }

Word is_new(Symbols *symbols, Records *, Word text) { return symbols->findOrInsert(symbols->decode(text) + "?").second; }

Word push(Symbols *, Records *records, Word list, Word item) { return records->pack({item, list}); }

Word reversed(Symbols *, Records *records, Word list) {
    Word result = 0;
    for (; list; list = records->unpack(list, 2)[1]) result = records->pack({records->unpack(list, 2)[0], result});
    return result;
}

// The branches are Box, Dot and Nothing.
Word grown(Symbols *, Records *records, Word shape) {
    const Word *parts = records->unpack(shape, 2);
    if (parts[0] == 2) return records->pack({1, 1});
    if (parts[0] == 1) return records->pack({0, records->pack({parts[1], parts[1]})});
    return records->pack({2, records->pack(parts, 0)});
}

Word next(Symbols *, Records *, Word word) { return word + 1; }

Word short_record(Symbols *, Records *records, Word word) { return records->pack({word}); }

Word endless(Symbols *, Records *records, Word word) { return records->pack({word, records->pack({word, 7}) + 1}); }
}
